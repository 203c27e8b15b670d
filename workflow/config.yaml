# Settings that run on the example, from the root of the checkout. docs/workflow.md lists them all.

genomes: [example/genomes.fa]
files_per_shard: 100

queries:
  assembly: [example/query.fa]
  reads: ["example/reads*.fa"]
files_per_batch: 1

commands: [mem, which, classify, filter]
min_len: 19
mem_options: [--count]
which_options: [--by, record, --top, 2]
classify_options: [--by, record]
filter_options: [--deplete]
