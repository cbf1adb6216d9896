# The models that are about both trees, with what each run must show.
models:
  - name: hindsight
    module: MCHindsight
    bound: 2 threads of any calls for ever, 1 key, 2 values
    seconds: 5
    distinctStates: 25563
    witnesses:
      - a call looked back

  - name: hindsight-three
    module: MCHindsightThree
    bound: 3 threads of any calls for ever, 1 key, 1 value
    seconds: 20
    deep: true
    distinctStates: 85306
    witnesses:
      - a call looked back

  - name: key-value-key
    module: MCKeyValueKey
    bound: 1 search and 1 slot, which 2 keys take in turn
    seconds: 1
    refutes: ReturnsItsOwnValue
