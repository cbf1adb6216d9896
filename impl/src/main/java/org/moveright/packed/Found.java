package org.moveright.packed;

/** An entry, and the slot in which a scan read it. */
record Found(int slot, Entry entry) {}
