spring.jackson.datatype.enum.write-enums-to-lowercase: true
catalyst:
  debug: 0
  json-views:
    Plain: { allow_callback: 0 }
    Value: { expose_stash: foo }
    Absent: { expose_stash: nothing }
    One: { expose_stash: [foo] }
    Listed: { expose-stash: [foo, bar, nothing] }
    Commas: { expose-stash: "foo, bar" }
    Empty: { expose_stash: [] }
    Pattern: { expose_stash: /^JSON_/i }
    Jsonp: { expose_stash: bar, allow_callback: 1, callback_param: cb }
    Old: { expose_stash: bar, no_x_json_header: 1, use_force_bom: 1 }
    Japanese: { expose_stash: bar, encoding: euc-jp }
    Escaped: { expose_stash: bar, encoding: JavaScript-UCS }
    Tidy: { expose_stash: bar, json_encoder_args: { pretty: 1, ascii: 1, canonical: 1 } }
    Driven: { expose_stash: bar, json_driver: stockMapper }
    Custom: { expose_stash: bar, allow_callback: true, use_force_bom: true }
