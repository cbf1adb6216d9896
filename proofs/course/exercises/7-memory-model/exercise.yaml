summary: Give an optimistic read the fences that it needs
edit: OptimisticRead.tla
context: [spec/common/AccessModes.tla, spec/common/Witness.tla]
startFails: NoTornRead
tlc:
  yours: [Writer, Reader]
  mayUse: [Load, Store, Fence]
  model: Marking
  bound: 1 change against 1 read, in every order that AccessModes.tla allows
  legend: t1 is the writer, and t2 the reader.
  witnesses:
    - a read of the old entry was validated
    - a read of the new entry was validated
