summary: Mend a rebalance that hides a key from a scan
edit: Rebalance.tla
startFails: ScanFindsItsKey
tlc:
  yours: [MayMove, FirstWrite, SecondWrite]
  # The rebalance cannot know where a scan stands.
  mayUse: [slots, move, Slots, Empty]
  model: Marking
  bound: 1 scan against any number of moves, with 3 keys in any of 6 slots
  witnesses:
    - key 1 moved while a scan was looking for it
    - key 2 moved while a scan was looking for it
    - key 3 moved while a scan was looking for it
    - a key left the first slot
    - a key reached the last slot
