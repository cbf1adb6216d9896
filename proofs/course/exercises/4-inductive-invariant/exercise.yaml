summary: Strengthen an invariant until it is inductive
edit: Chain.tla
startFails: MoveRight breaks NeverPastTheKey
proof:
  yours: [Lemma]
  invariant: Inv
  forAny: number of nodes and keys
