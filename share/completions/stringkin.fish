# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_stringkin_global_optspecs
    string join \n t/threads= header h/help V/version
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
complete -c stringkin -n "__fish_stringkin_needs_command" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_needs_command" -s V -l version -d 'Print version'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "runs" -d 'Find exact tandem repeats'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "query" -d 'Answer questions about fragments of one text'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "simon" -d 'Search and compare under Simon\'s congruence'
complete -c stringkin -n "__fish_stringkin_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l min-len -d 'Shortest repeat to report, all its copies together' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l min-period -d 'Shortest period to report' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l max-period -d 'Longest period to report [default: no limit]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l delta -d 'Report subrepetitions, at least 1 + D times as long as their period; time grows with 1 / D' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand runs" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l record -d 'The record to index [default: the first]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l queries -d 'Read the questions from this file, which lets INPUT be `-`' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l progressions -d 'Print ascending lists as `first:step:count` groups'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand query" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and not __fish_seen_subcommand_from match subsequence threshold normal equal max-k help" -l header -d 'Print the column names as the first row'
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
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l longest -d 'Print each record\'s leftmost longest match, as `name start end`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l shortest -d 'Print each record\'s leftmost shortest match, as `name start end`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l count -d 'Print each record\'s number of matches, as `name count`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l all -d 'Print every match, as `name start end`; there can be quadratically many'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l tokens -d 'Take each word between white space as one symbol; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from match" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l tokens -d 'Take each word between white space as one symbol; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from subsequence" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l at-least -d 'The number of matches that a record must have' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s f -l file -d 'Read the pattern from FILE: one sequence, or for text every byte, a last newline too' -r -F
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l tokens -d 'Take each word between white space as one symbol; positions then count words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from threshold" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l tokens -d 'Take each word between white space as one symbol'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from normal" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s k -d 'The length up to which subsequences must agree' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l tokens -d 'Take each word between white space as one symbol'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from equal" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l alphabet -d 'How to read the input [default: by its content]' -r -f -a "dna\t'Nucleotides, in either case'
protein\t'Amino acids or other letters, in either case'
text\t'The whole file as one record, every byte as it is'"
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s t -l threads -d 'Number of threads [default: all cores]' -r
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l witness -d 'Add a shortest subsequence that only one word has, and which: `U` or `V`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s f -l file -d 'Read each word from a file: one sequence, or for text every byte, a last newline too'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l tokens -d 'Take each word between white space as one symbol'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -l header -d 'Print the column names as the first row'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from max-k" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "match" -d 'Find the substrings that are congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "subsequence" -d 'Find a shortest subsequence that is congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "threshold" -d 'Find the largest K that leaves enough matches'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "normal" -d 'Print the ShortLex normal form: the first of the shortest congruent words'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "equal" -d 'Tell whether two words are congruent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "max-k" -d 'Print the largest K for which two words are congruent, or `inf` if they are equal'
complete -c stringkin -n "__fish_stringkin_using_subcommand simon; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from runs query simon help" -f -a "runs" -d 'Find exact tandem repeats'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from runs query simon help" -f -a "query" -d 'Answer questions about fragments of one text'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from runs query simon help" -f -a "simon" -d 'Search and compare under Simon\'s congruence'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and not __fish_seen_subcommand_from runs query simon help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "match" -d 'Find the substrings that are congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "subsequence" -d 'Find a shortest subsequence that is congruent to a pattern'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "threshold" -d 'Find the largest K that leaves enough matches'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "normal" -d 'Print the ShortLex normal form: the first of the shortest congruent words'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "equal" -d 'Tell whether two words are congruent: `yes` or `no`'
complete -c stringkin -n "__fish_stringkin_using_subcommand help; and __fish_seen_subcommand_from simon" -f -a "max-k" -d 'Print the largest K for which two words are congruent, or `inf` if they are equal'
