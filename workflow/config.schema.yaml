$schema: "https://json-schema.org/draft/2020-12/schema"
type: object
required: [genomes]
additionalProperties: false
properties:
  genomes: &files
    type: array
    minItems: 1
    items: { type: string }
  queries:
    type: object
    propertyNames: { type: string, pattern: "^[A-Za-z0-9_][A-Za-z0-9_.+-]*$" }
    additionalProperties: *files
    default: {}
  paired: { type: array, items: { type: string }, default: [] }
  commands: { type: array, items: { enum: [mem, which, classify, filter] }, default: [mem] }
  results: { type: string, default: results }
  files_per_shard: { type: integer, minimum: 1, default: 100 }
  files_per_batch: { type: integer, minimum: 1, default: 1 }
  alphabet: { enum: [dna, protein, text], default: dna }
  min_len: { type: integer, minimum: 1, default: 19 }
  format: { enum: [tsv, bed, paf, mummer], default: tsv }
  mem_options:
    type: array
    # Each batch would print its own header.
    items: { type: [string, integer], not: { const: --header } }
    default: []
  cover_len: { type: integer, minimum: 1 }
  which_options: { type: array, items: { type: [string, integer, number] }, default: [] }
  classify_options: { type: array, items: { type: [string, integer, number] }, default: [] }
  groups: { type: string }
  assignments: { type: boolean, default: false }
  filter_options: { type: array, items: { type: [string, integer, number] }, default: [] }
  threads: { type: integer, minimum: 1, default: 4 }
  stringkin: { type: string, default: stringkin }
