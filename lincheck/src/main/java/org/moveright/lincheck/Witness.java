package org.moveright.lincheck;

/**
 * Something that must be seen in a schedule: while one call was in progress, the other threads did
 * all their work, and the race restructured the map.
 *
 * @param kind the kind of restructuring
 * @param operation the operation of the call
 */
record Witness(String kind, Operation operation) {}
