summary: Say when a call may take its answer from another's change
edit: Eliminate.tla
startFails: AnswersAreTrue
tlc:
  yours: [MayEliminate]
  mayUse: []
  model: Marking
  bound: 3 threads of one call, on one key
  witnesses:
    - a call that began before a change was eliminated by it
    - a call that began during a change was eliminated by it
    - a call was eliminated by the second of two changes that it overlapped
    - a call that began after one change was eliminated by the next
