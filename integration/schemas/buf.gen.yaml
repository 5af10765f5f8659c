# `npm run generate:protobuf` runs this from integration/.
version: v2
plugins:
  - local: protoc-gen-es
    out: _test_data/apis/protobuf-es/generated
    opt: [target=ts]
  - local: protoc-gen-ts_proto
    out: _test_data/apis/ts-proto/generated/number
    opt:
      [
        importSuffix=.js,
        outputJsonMethods=false,
        outputPartialMethods=false,
        comments=false,
        oneof=unions,
        useDate=false,
      ]
  - local: protoc-gen-ts_proto
    out: _test_data/apis/ts-proto/generated/string
    opt:
      [
        importSuffix=.js,
        outputJsonMethods=false,
        outputPartialMethods=false,
        comments=false,
        oneof=unions-value,
        useDate=false,
        forceLong=string,
      ]
  - local: protoc-gen-ts_proto
    out: _test_data/apis/ts-proto/generated/bigint
    opt: [importSuffix=.js, outputJsonMethods=false, outputPartialMethods=false, comments=false, forceLong=bigint]
