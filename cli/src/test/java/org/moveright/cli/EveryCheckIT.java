package org.moveright.cli;

/** Makes {@code mvn verify} run what {@code ./moveright verify} runs. */
class EveryCheckIT extends CheckSuite {}
