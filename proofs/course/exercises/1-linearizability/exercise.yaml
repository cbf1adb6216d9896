summary: Write the scenario that exposes a map's race
edit: scenario.yaml
startFails: exposes-the-bug
scenario: {faulty: ArrayMap, correct: LockedArrayMap}
