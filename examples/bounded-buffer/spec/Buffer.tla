------------------------------- MODULE Buffer -------------------------------
(* A bounded buffer in a monitor. Each step is all that a thread does from *)
(* entering the monitor until it leaves or waits.                          *)
EXTENDS Naturals, Sequences

CONSTANTS Producers, Consumers, Capacity,
          WakesAll  \* TRUE for notifyAll, and FALSE for notify

(* --algorithm Buffer
variables items = <<>>, asleep = {};

macro wake() begin
    if WakesAll \/ asleep = {} then
        asleep := {};
    else
        with woken \in asleep do asleep := asleep \ {woken}; end with;
    end if;
end macro;

process producer \in Producers
begin Put:
    while TRUE do
        await self \notin asleep;
        if Len(items) = Capacity then
            asleep := asleep \union {self};
        else
            items := Append(items, self);
            wake();
        end if;
    end while;
end process;

process consumer \in Consumers
begin Take:
    while TRUE do
        await self \notin asleep;
        if items = <<>> then
            asleep := asleep \union {self};
        else
            items := Tail(items);
            wake();
        end if;
    end while;
end process;
end algorithm; *)
=============================================================================
