# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_stringkin_global_optspecs
    string join \n t/threads= header o/output= force h/help V/version
end

function __fish_stringkin_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_stringkin_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_stringkin_using_subcommand
    set -l cmd (__fish_stringkin_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c stringkin -n "__fish_stringkin_needs_command" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_needs_command" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_needs_command" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_needs_command" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_needs_command" -s V -l version -d 'Print version'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "index" -d 'Index a collection of genomes, proteins or texts'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "align" -d 'Align genes, plasmids or long reads with every genome'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "variants" -d 'Call the SNPs and indels of assemblies against one genome, as VCF'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "dist" -d 'Count the SNPs between each two genomes'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "which" -d 'Tell how much of each query each genome covers'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "classify" -d 'Estimate the share of each genome in a sample of reads'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "filter" -d 'Keep or deplete the reads that the collection covers'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "cover" -d 'Tell how much of each query the collection covers, or what it lacks'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "mem" -d 'Find the maximal exact matches (MEMs) of queries in a collection'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "mum" -d 'Find the maximal unique matches (MUMs) of queries in a collection'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "ms" -d 'Print matching statistics: the longest match that starts at each position of the queries'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "count" -d 'Count the occurrences of a pattern in a collection'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "locate" -d 'List the occurrences of a pattern in a collection'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "amplicon" -d 'Find the PCR products of pairs of primers in every genome'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "overlap" -d 'Find every suffix of a read that is a prefix of another'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "rlz" -d 'Compress a file as copies from a reference collection (relative Lempel-Ziv)'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "extract" -d 'Print a collection, or genomes, records and regions of it'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "merge" -d 'Join indexes into one, without their input'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "stats" -d 'Describe a collection and its grammar'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "verify" -d 'Check that an index is whole'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "files" -d 'List the files that folders and lists stand for'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "runs" -d 'Find exact tandem repeats'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "query" -d 'Answer questions about fragments of one text'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "abelian" -d 'Search and compare by k-mer content'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "param" -d 'Search up to a one-to-one renaming of letters'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "simon" -d 'Search and compare under Simon\'s congruence'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -s o -l output -d 'The index file to write; the usual ending is .skn' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l append -d 'Add the inputs to the index OUT, or create it; several processes take turns'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l allow-empty -d 'Write an index even if no input has a letter, as for one part of a collection'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l compact -d 'Leave out the search tables, for a small file to keep or send; a search then builds them first'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand index" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -s l -l min-len -d 'The exact match that an alignment must hold to be found' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l min-identity -d 'The least identity' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l min-cover -d 'The least cover; where an alignment of 100 bases or more runs into a record\'s end, the query\'s bases beyond that do not count against it' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l format -d 'The layout of the rows' -r -f -a "tsv\t'The columns above'
paf\t'The 12 columns of PAF and the tags tp, NM, AS, cg, gn and s2; a file is the tag qf'
blast\t'The 12 columns of `blastn -outfmt 6`; positions count from 1'"
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l effort -d 'Let a query in repeats take N times the work, or `all` that it needs, before its most frequent seeds are left out' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l best -d 'Of all queries\' rows at one locus, keep those with the highest identity × cover, and then the highest score'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l sequences -d 'Print the targets\' parts as FASTA, turned as the query is'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l alleles -d 'Print a row for each distinct target sequence of a query: query, allele, genomes, places, identity, cover, sequence'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l matrix -d 'Print a header, a row for each genome and a column for each query that is found, with the best identity × cover, or 0'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand align" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l against -d 'The genome of REF that is the reference, if it has several' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l format -d 'What is printed' -r -f -a "vcf\t'The variants, as VCF 4.2'
paf\t'The alignments, with the tags of `align`, the sample as sn and a file as qf'"
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l aligned -d 'Write the parts that align one to one to FILE, as BED of the reference with the sample\'s name' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l core -d 'Write the substituted sites that all samples have to FILE, as a FASTA alignment that starts with the reference' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand variants" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l max-snps -d 'Print only the pairs within N SNPs, and so none with NA' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l matrix -d 'Print a square table of the SNPs among all genomes and queries, with their names, as snp-dists does'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand dist" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -s l -l min-len -d 'A position is covered if it lies in an exact match of at least N letters [default: 31]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l min-cover -d 'Keep the genomes that cover at least this share of the length' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l top -d 'Keep the first N genomes' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l dust -d 'Let a query\'s letters of low complexity match nothing (symmetric DUST; window 64, threshold 20)'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l ties -d 'Keep the genomes too that tie with the Nth of --top; without this, a warning counts the queries whose tie is cut'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l sum -d 'Take all queries as one, with the columns genome, queries (those of which it covers any), covered, length; with --with-filename, those of each file. It ranks by shared genes; `dist` finds the nearest relative by SNPs'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand which" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -s l -l min-len -d 'A position is covered if it lies in an exact match of at least N letters [default: 31]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l min-cover -d 'A read or a pair fits no genome unless one covers this share of it [default: 0.5]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l groups -d 'A table of genomes and their groups, such as species or lineages; the rows are then groups' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l assignments -d 'Write a row for each genome that a read fits to FILE: read, genome, covered, length, probability' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l dust -d 'Let a query\'s letters of low complexity match nothing (symmetric DUST; window 64, threshold 20)'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l long-reads -d 'For long, noisy reads: -l 23 --min-cover 0.09, unless those are given'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l interleaved -d 'Each read is followed by its mate'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l paired -d 'Take the files of --files-from two at a time, as first and second mates'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l with-filename -d 'Take each file, or pair of files, as a sample, and add a last column with its name'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand classify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -s l -l min-len -d 'A position is covered if it lies in an exact match of at least N letters [default: 31]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l min-cover -d 'Count a read or a pair as covered only if at least this share of it is [default: 0]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -s O -l mates-output -d 'Write the second mates to FILE, and only the first to -o' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l rest -d 'Write the reads that -o and -O do not get to FILE, in the same pass' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l rest-mates -d 'Write the second mates of those to FILE, and only the first to --rest' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l dust -d 'Let a query\'s letters of low complexity match nothing (symmetric DUST; window 64, threshold 20)'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l long-reads -d 'For long, noisy reads: -l 23 --min-cover 0.09, unless those are given'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l deplete -d 'Write the other reads instead, as to remove those of a host'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l interleaved -d 'Each read is followed by its mate: in READS unless MATES is given, and in the output unless -O is'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand filter" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -s l -l min-len -d 'A position is covered if it lies in an exact match of at least N letters [default: 31]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l gaps -d 'Print the uncovered stretches of at least N letters instead, as query, start, end' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l dust -d 'Let a query\'s letters of low complexity match nothing (symmetric DUST; window 64, threshold 20)'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand cover" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s l -l min-len -d 'The shortest match to report; any length from 1 works on any index' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s k -l min-count -d 'Find k-MEMs: maximal among the stretches that occur at least K times' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s p -l positions -d 'Print up to N occurrences of each match, a row each, or `all`' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l min-genomes -d 'Find what is maximal among the stretches that at least K genomes hold' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l every -d 'The same for what every record holds, or every indexed file' -r -f -a "record\t''
file\t''"
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l format -d 'The layout of the rows' -r -f -a "tsv\t'query, start, end, target, target_start, strand'
bed\t'query, start, end, count: what `ropebwt3 mem` prints'
paf\t'The 12 columns of PAF and the tags tp, NM and cg; other columns are the tags oc, gn, gc and qf'
mummer\t'What `mummer -b -c` prints, or plain `mummer` with --forward; positions count from 1'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l plot -d 'Also draw the rows as a dot plot, with targets along x and queries along y' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l maxmatch -d 'Print every maximal pair of a query position and a target position, as `mummer -maxmatch`'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l count -d 'Add a column with the number of occurrences on the strands searched; a palindrome counts once on each'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l genome -d 'Add a column with the genome of the target'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l genome-count -d 'Add a column with the number of genomes that hold the match'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l arrange -d 'In the plot, order and flip the queries along the target, as for the contigs of a draft'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand mem" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -s l -l min-len -d 'The shortest match to report' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l rare -d 'Allow up to K occurrences in the collection, and as many in the query record' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -s p -l positions -d 'Print up to N occurrences of each match, a row each, or `all`' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l min-genomes -d 'Find what is maximal among the stretches that at least K genomes hold' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l every -d 'The same for what every record holds, or every indexed file' -r -f -a "record\t''
file\t''"
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l format -d 'The layout of the rows' -r -f -a "tsv\t'query, start, end, target, target_start, strand'
bed\t'query, start, end, count: what `ropebwt3 mem` prints'
paf\t'The 12 columns of PAF and the tags tp, NM and cg; other columns are the tags oc, gn, gc and qf'
mummer\t'What `mummer -b -c` prints, or plain `mummer` with --forward; positions count from 1'"
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l plot -d 'Also draw the rows as a dot plot, with targets along x and queries along y' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l each-strand -d 'Judge each strand of the query by itself, as MUMmer does: what occurs once on each is kept'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l count -d 'Add a column with the number of occurrences on the strands searched; a palindrome counts once on each'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l genome -d 'Add a column with the genome of the target'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l genome-count -d 'Add a column with the number of genomes that hold the match'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l arrange -d 'In the plot, order and flip the queries along the target, as for the contigs of a draft'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand mum" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l genome -d 'Add a column with the genome of the target'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand ms" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -s f -l file -d 'Read patterns from FILE: each record, each row of a table of names and sequences, each line with --lines, or else the whole file' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l mismatches -d 'Find every start and strand at which at most K letters differ' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l edits -d 'Allow K substitutions, insertions and deletions. On each strand, the ends in the target are taken by fewest errors, then from the left, and one within K of a kept one is dropped; each gets the shortest span with its errors' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l fixed-end -d 'Allow no error in the pattern\'s last N letters: a primer\'s 3\' end, or a guide\'s PAM' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l degenerate -d 'Let IUPAC codes in a pattern, such as R, Y and N, match their bases, and I (inosine) any base'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l genome-count -d 'Add a column with the number of genomes that hold the pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand count" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -s f -l file -d 'Read patterns from FILE: each record, each row of a table of names and sequences, each line with --lines, or else the whole file' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l mismatches -d 'Find every start and strand at which at most K letters differ' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l edits -d 'Allow K substitutions, insertions and deletions. On each strand, the ends in the target are taken by fewest errors, then from the left, and one within K of a kept one is dropped; each gets the shortest span with its errors' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l fixed-end -d 'Allow no error in the pattern\'s last N letters: a primer\'s 3\' end, or a guide\'s PAM' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -s p -l positions -d 'Print up to N occurrences of each pattern, or `all`' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l degenerate -d 'Let IUPAC codes in a pattern, such as R, Y and N, match their bases, and I (inosine) any base'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l genome -d 'Add a column with the genome of the target'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand locate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l mismatches -d 'The mismatches that each primer may have' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l fixed-end -d 'Allow no mismatch in the last N bases of a primer, its 3\' end' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l max-len -d 'The most bases of a product' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l sequences -d 'Print the products as FASTA, each from its forward primer on'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l summary -d 'Print a row for each pair and each genome, also those without a product: name, genome, products, shortest, longest, forward_sites, reverse_sites'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand amplicon" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -s l -l min-len -d 'The shortest overlap to report' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l forward -d 'Take the reads only as they are given'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l all -d 'Print every overlap of a pair, the longest first'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand overlap" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -s h -l help -d 'Print help'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -f -a "compress" -d 'Compress a file against a reference'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -f -a "decompress" -d 'Print the bytes that an RLZ file was made from'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -f -a "phrases" -d 'Print the fewest phrases from the reference that cover each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and not __fish_seen_subcommand_from compress decompress phrases help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -s o -l output -d 'The RLZ file to write' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l fewest -d 'For DNA too, start from the fewest phrases rather than from the MEMs of 19 bases or more; slower, and seldom smaller'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l raw -d 'Take a compressed input as it is, without unpacking it'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from compress" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from decompress" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l forward -d 'Search only the forward strand'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l with-filename -d 'Add a last column with the file of the query'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from phrases" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from help" -f -a "compress" -d 'Compress a file against a reference'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from help" -f -a "decompress" -d 'Print the bytes that an RLZ file was made from'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from help" -f -a "phrases" -d 'Print the fewest phrases from the reference that cover each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand rlz; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -s r -l region -d 'Print this region, as `samtools faidx` does: from 1, with both ends; may be repeated' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l bed -d 'Print the parts that the first three columns of a BED file give; may be repeated' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l genome -d 'Print this genome, or look for the records and regions only in it' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -s w -l width -d 'Letters on a line of FASTA; 0 for one line' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l strand -d 'Print a part whose sixth column in BED is `-` as its reverse complement, as `bedtools getfasta -s` does'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l reverse-complement -d 'Print every part as its reverse complement, with /rc after its name'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand extract" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -s o -l output -d 'The index file to write' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -l compact -d 'Leave out the search tables, for a small file to keep or send; a search then builds them first'
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand merge" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l by -d 'What counts as one genome' -r -f -a "file\t'Each indexed file, named without its folder and its endings'
record\t'Each record'
pansn\t'The records whose names begin with the same sample#haplotype'"
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l records -d 'List the records instead, with the columns name and length'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l genomes -d 'List the genomes instead, with the columns genome, records and length'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand stats" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand verify" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand verify" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand verify" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand verify" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand verify" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l long -d 'Add the columns format and compression, as a file\'s first bytes tell them; `*` for a pipe'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -s 0 -l null -d 'End each row with a zero byte, and leave tabs and line ends in a path as they are'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand files" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l min-len -d 'Shortest repeat to report, all its copies together' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l min-period -d 'Shortest period to report' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l max-period -d 'Longest period to report [default: no limit]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l min-copies -d 'Fewest whole copies: one number for all periods, or a list for periods 1, 2, 3 ... and no more' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l format -d 'Layout of the rows' -r -f -a "tsv\t'name, start, end, period'
bed\t'Six columns, with the motif as the name and the copies as the score'
gff\t'GFF3, which counts from 1, with the motif as the name'"
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l delta -d 'Report subrepetitions, at least 1 + D times as long as their period; time grows with 1 / D' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l motif -d 'Add the columns `motif copies`: the first period, and the number of whole ones'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l record -d 'The record to index [default: the first]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l queries -d 'Read the questions from this file, which lets INPUT be `-`' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l progressions -d 'Print ascending lists as `first:step:count` groups'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "match" -d 'Find the windows that have a pattern\'s K-mer content, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "locate" -d 'Find the matches of many patterns, through an index of each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "equal" -d 'Tell whether two words are K-abelian equivalent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "max-k" -d 'Print the largest K for which two words are equivalent: 0 if none, `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "powers" -d 'Find adjacent blocks that are K-abelian equivalent'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and not __fish_seen_subcommand_from match locate equal max-k powers help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -s k -d 'The length of the K-mers that are counted; with 1, words match their anagrams' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l delta -d 'The largest distance: the sum, over all K-mers, of the difference between their counts' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l extended -d 'Compare only the K-mers, and let the first and last K − 1 letters differ'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l same-kmers -d 'With --delta, let only the counts differ: no K-mer may be new, and none missing'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l real-time -d 'Spend a bounded time on every letter and skip none: the same rows, but slower in all'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from match" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -s k -d 'The length of the K-mers that are counted; with 1, words match their anagrams' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l delta -d 'The largest distance: the sum, over all K-mers, of the difference between their counts' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l extended -d 'Compare only the K-mers, and let the first and last K − 1 letters differ'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l same-kmers -d 'With --delta, let only the counts differ: no K-mer may be new, and none missing'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from locate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -s k -d 'The length of the K-mers that are counted; with 1, words match their anagrams' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -l extended -d 'Compare only the K-mers, and let the first and last K − 1 letters differ'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from equal" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from max-k" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -s k -d 'The length of the K-mers that are counted; with 1, words match their anagrams' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l exponent -d 'The number of blocks' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l min-block -d 'The shortest block' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l max-block -d 'The longest block [default: no limit]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from powers" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "match" -d 'Find the windows that have a pattern\'s K-mer content, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "locate" -d 'Find the matches of many patterns, through an index of each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "equal" -d 'Tell whether two words are K-abelian equivalent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "max-k" -d 'Print the largest K for which two words are equivalent: 0 if none, `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "powers" -d 'Find adjacent blocks that are K-abelian equivalent'
complete -c stringkin -n "__fish_stringkin_using_subcommand abelian; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -f -a "match" -d 'Find a pattern, up to a renaming of its bytes, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -f -a "clones" -d 'Find code that was copied, with its names and literals changed consistently'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and not __fish_seen_subcommand_from match clones help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l fixed -d 'Characters that match only themselves, and that nothing else can be renamed to' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l seed -d 'Seed of the fingerprints [default: a fresh one]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l deterministic -d 'Use no fingerprints; memory then grows with the pattern\'s period'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l randomized -d 'Use fingerprints wherever they save memory [default: if the period is above 4096]'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from match" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l min-tokens -d 'Shortest clone reported, in tokens' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l keep -d 'Report these too, though they seldom are copies; separated by commas' -r -f -a "tables\t'Tables of 8 literals or more'
imports\t'Imports, includes and their kin'
lists\t'Lists of like items, tables and imports among them, whose names or literals differ'
all\t'All three'"
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l format -d 'Layout of the report' -r -f -a "tsv\t'A row for each copy'
json\t'The totals and each group of copies; serves as a baseline'
sarif\t'SARIF 2.1.0, with a result for each group of copies'"
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l fail-above -d 'Exit with status 1 if more than this share of the lines of code is copied' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l baseline -d 'Leave out the clones of this earlier JSON report, even if they have moved' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l exclude -d 'Skip what GLOB matches, as in a .gitignore in each PATH or in the current folder; may be repeated' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l language -d 'Language of the files that are named directly [default: by their extension]' -r -f -a "c\t''
csharp\t''
go\t''
java\t''
javascript\t''
kotlin\t''
python\t''
rust\t''
swift\t''"
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l any-literals -d 'Let any literal match any other of its kind: number, string or truth value'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l no-ignore -d 'Also search hidden files, and those that .gitignore or .ignore rule out'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from clones" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from help" -f -a "match" -d 'Find a pattern, up to a renaming of its bytes, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from help" -f -a "clones" -d 'Find code that was copied, with its names and literals changed consistently'
complete -c stringkin -n "__fish_stringkin_using_subcommand param; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "match" -d 'Find the substrings that are congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "subsequence" -d 'Find a shortest subsequence that is congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "threshold" -d 'Find the largest K that leaves enough matches'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "normal" -d 'Print the ShortLex normal form: the first of the shortest congruent words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "equal" -d 'Tell whether two words are congruent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "max-k" -d 'Print the largest K for which two words are congruent, or `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l longest -d 'Print each record\'s leftmost longest match, as `name start end`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l shortest -d 'Print each record\'s leftmost shortest match, as `name start end`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l count -d 'Print each record\'s number of matches, as `name count`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l all -d 'Print every match, as `name start end`; there can be quadratically many'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l tokens -d 'Take each word between white space as one letter; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l tokens -d 'Take each word between white space as one letter; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l at-least -d 'The number of matches that a record must have' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l files-from -d 'Read more inputs from FILE, a path on each line; `-` is standard input' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l tokens -d 'Take each word between white space as one letter; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l tokens -d 'Take each word between white space as one letter'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l tokens -d 'Take each word between white space as one letter'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s o -l output -d 'Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l witness -d 'Add a shortest subsequence that only one word has, and which: `U` or `V`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l lines -d 'Take each line of a file without headers as a record'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l tokens -d 'Take each word between white space as one letter'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l force -d 'Let an output replace a sequence file, an index or an archive, though never an input'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "match" -d 'Find the substrings that are congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "subsequence" -d 'Find a shortest subsequence that is congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "threshold" -d 'Find the largest K that leaves enough matches'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "normal" -d 'Print the ShortLex normal form: the first of the shortest congruent words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "equal" -d 'Tell whether two words are congruent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "max-k" -d 'Print the largest K for which two words are congruent, or `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "index" -d 'Index a collection of genomes, proteins or texts'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "align" -d 'Align genes, plasmids or long reads with every genome'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "variants" -d 'Call the SNPs and indels of assemblies against one genome, as VCF'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "dist" -d 'Count the SNPs between each two genomes'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "which" -d 'Tell how much of each query each genome covers'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "classify" -d 'Estimate the share of each genome in a sample of reads'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "filter" -d 'Keep or deplete the reads that the collection covers'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "cover" -d 'Tell how much of each query the collection covers, or what it lacks'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "mem" -d 'Find the maximal exact matches (MEMs) of queries in a collection'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "mum" -d 'Find the maximal unique matches (MUMs) of queries in a collection'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "ms" -d 'Print matching statistics: the longest match that starts at each position of the queries'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "count" -d 'Count the occurrences of a pattern in a collection'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "locate" -d 'List the occurrences of a pattern in a collection'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "amplicon" -d 'Find the PCR products of pairs of primers in every genome'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "overlap" -d 'Find every suffix of a read that is a prefix of another'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "rlz" -d 'Compress a file as copies from a reference collection (relative Lempel-Ziv)'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "extract" -d 'Print a collection, or genomes, records and regions of it'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "merge" -d 'Join indexes into one, without their input'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "stats" -d 'Describe a collection and its grammar'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "verify" -d 'Check that an index is whole'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "files" -d 'List the files that folders and lists stand for'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "runs" -d 'Find exact tandem repeats'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "query" -d 'Answer questions about fragments of one text'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "abelian" -d 'Search and compare by k-mer content'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "param" -d 'Search up to a one-to-one renaming of letters'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "simon" -d 'Search and compare under Simon\'s congruence'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from index align variants dist which classify filter cover mem mum ms count locate amplicon overlap rlz extract merge stats verify files runs query abelian param simon help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from rlz" -f -a "compress" -d 'Compress a file against a reference'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from rlz" -f -a "decompress" -d 'Print the bytes that an RLZ file was made from'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from rlz" -f -a "phrases" -d 'Print the fewest phrases from the reference that cover each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from abelian" -f -a "match" -d 'Find the windows that have a pattern\'s K-mer content, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from abelian" -f -a "locate" -d 'Find the matches of many patterns, through an index of each record'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from abelian" -f -a "equal" -d 'Tell whether two words are K-abelian equivalent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from abelian" -f -a "max-k" -d 'Print the largest K for which two words are equivalent: 0 if none, `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from abelian" -f -a "powers" -d 'Find adjacent blocks that are K-abelian equivalent'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from param" -f -a "match" -d 'Find a pattern, up to a renaming of its bytes, in a file or a live stream'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from param" -f -a "clones" -d 'Find code that was copied, with its names and literals changed consistently'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "match" -d 'Find the substrings that are congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "subsequence" -d 'Find a shortest subsequence that is congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "threshold" -d 'Find the largest K that leaves enough matches'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "normal" -d 'Print the ShortLex normal form: the first of the shortest congruent words'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "equal" -d 'Tell whether two words are congruent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "max-k" -d 'Print the largest K for which two words are congruent, or `inf` if they are equal'
