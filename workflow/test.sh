#!/usr/bin/env bash
# Runs the workflow on the local executor, and compares its results with those of single commands.
# Needs snakemake and stringkin on PATH.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

run() {
    snakemake --snakefile "$root/workflow/Snakefile" --executor local --cores 2 "$@" > run.log 2>&1
}
must_run() { run "$@" || { cat run.log >&2; exit 1; }; }

cp -r "$root/example" .
must_run --configfile "$root/workflow/config.yaml"
stringkin mem --count example/genomes.fa example/query.fa | cmp - results/mems/assembly.tsv

# Three genomes in two shards and five files of reads in three batches, under names with spaces.
mkdir 'my genomes' reads
for strain in a b c; do
    stringkin extract example/genomes.fa "strain_$strain" | gzip > "my genomes/$strain.fa.gz"
done
split -l 20 example/reads.fa 'reads/lane '
cat > sharded.yaml <<'YAML'
genomes: ["my genomes/*.fa.gz"]
files_per_shard: 2
queries: {reads: ["reads/*"], assembly: [example/query.fa]}
files_per_batch: 2
min_len: 25
mem_options: [--count, -p, all]
results: sharded
YAML
must_run --configfile sharded.yaml
test -s sharded/shards/1.skn
test -e sharded/logs/mem/reads/2.log
test -s sharded/mems/reads.tsv
search=(stringkin mem -l 25 --count -p all example/genomes.fa)
"${search[@]}" example/reads.fa | cmp - sharded/mems/reads.tsv
"${search[@]}" example/query.fa | cmp - sharded/mems/assembly.tsv

# Genomes keep their names across shards, and mates stay together.
mkdir pairs
for mate in 1 2; do
    awk -v mate="$mate" '/^>/ { n++; $0 = ">p" int((n - 1) / 2) "/" mate } n % 2 == mate % 2' \
        example/reads.fa | gzip > "pairs/p_$mate.fa.gz"
done
cat > jobs.yaml <<'YAML'
queries: {pairs: ["pairs/*"]}
paired: [pairs]
commands: [which, filter]
filter_options: [--deplete, --min-cover, 0.9]
YAML
for flag in --top=2 --sum; do
    must_run --configfile sharded.yaml jobs.yaml --config "which_options=['$flag']"
    test -s sharded/which/reads.tsv
    stringkin which "$flag" 'my genomes' reads/* | cmp - sharded/which/reads.tsv
done
filter=(stringkin filter --deplete --min-cover 0.9 'my genomes')
"${filter[@]}" pairs/* -o kept_1.fa.gz -O kept_2.fa.gz 2> /dev/null
for mate in 1 2; do
    test "$(gzip -dc "kept_$mate.fa.gz" | wc -l)" -gt 0
    cmp "kept_$mate.fa.gz" "sharded/filtered/pairs/p_$mate.fa.gz"
done
for lane in reads/*; do
    "${filter[@]}" "$lane" 2> /dev/null | cmp - "sharded/filtered/$lane"
done

# The shares are those of one index and all reads of a sample.
printf 'a,first\nb,others\nc,others\n' > groups.csv
classify=(stringkin classify 'my genomes')
must_run --configfile sharded.yaml jobs.yaml --config 'commands=[classify]' "classify_options=['--long-reads']"
test "$(wc -l < sharded/shares/reads.tsv)" = 4
"${classify[@]}" --long-reads example/reads.fa | cmp - sharded/shares/reads.tsv
must_run --configfile sharded.yaml jobs.yaml --config 'commands=[classify]' groups=groups.csv assignments=True
"${classify[@]}" --groups groups.csv --assignments each.tsv pairs/* | cmp - sharded/shares/pairs.tsv
gzip -dc sharded/assignments/pairs.tsv.gz | cmp - each.tsv

# A new genome leaves the full shard alone, and reaches the results.
touch before
gzip < example/query.fa > 'my genomes/d.fa.gz'
must_run --configfile sharded.yaml
test ! sharded/shards/0.skn -nt before
test "$(cut -f 4 sharded/mems/assembly.tsv)" = isolate

# Another order of the genomes in a shard, of the queries in a batch, or another option, shows.
mkdir parts
cp example/genomes.fa parts/a.fa
sed 's/^>/>copy_/' example/genomes.fa > parts/b.fa
: > parts/empty.fa
in_order() {
    must_run --configfile sharded.yaml --config results=ordered "min_len=$5" \
        "genomes=[parts/$1.fa, parts/$2.fa, parts/empty.fa]" "queries={q: [example/$3.fa, example/$4.fa]}"
    stringkin mem -l "$5" --count -p all <(cat "parts/$1.fa" "parts/$2.fa") "example/$3.fa" "example/$4.fa" |
        cmp - ordered/mems/q.tsv
}
in_order a b query reads 25
in_order b a query reads 25
in_order b a reads query 25
in_order b a reads query 40

# A folder stands for its sequence files.
echo 'Two genomes.' > parts/README
cp example/query.fa parts/c.fsa_nt
cp example/query.fa parts/no_ending
stringkin extract example/query.fa -o parts/d.mfa.bgz
mkdir other
stringkin extract example/reads.fa -o other/reads.fa.bgz
bases=$(stringkin extract -w 0 example/genomes.fa strain_a 0 50 | tail -1)
printf 'r\t4\t*\t0\t0\t*\t*\t0\t0\t%s\t*\n' "$bases" | stringkin filter parts/a.fa - -o other/r.ubam 2> /dev/null
printf 'LOCUS       e  50 bp\nORIGIN\n  1 %s\n//\n' "$bases" | gzip > other/e.gbk.gz
must_run --configfile sharded.yaml --config results=folder 'genomes=[parts]' 'queries={o: [other]}' \
    'commands=[filter]'
stringkin index -o - parts 2> /dev/null | cmp - folder/index.skn
test "$(stringkin stats --genomes folder/index.skn | grep -c -e ^c -e ^d -e ^no_ending)" = 3
for names in reads.fa.bgz:reads.fa.bgz r.ubam:r.fq.gz e.gbk.gz:e.fa.gz; do
    stringkin filter parts "other/${names%:*}" 2> /dev/null |
        cmp - <(gzip -dc < "folder/filtered/o/${names#*:}")
done

if run --configfile sharded.yaml --config 'genomes=[absent/*.fa]'; then
    echo 'a glob that matches nothing was accepted' >&2
    exit 1
fi
grep -q 'no file matches absent' run.log
echo 'The workflow gives the results of single commands.'
