summary: Mend a spec of putIfAbsent whose lock comes too late
edit: PutIfAbsent.tla
startFails: NoLostPut
tlc:
  yours: [Init, Read, Lock, Write, Unlock]
  model: Marking
  bound: 3 threads of one call
  witnesses:
    - t1 put its value
    - t2 put its value
    - t3 put its value
    - a thread waited for the lock
    - every call returned
