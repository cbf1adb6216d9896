package com.example;

/** A value on a stack, with those below it. */
record Node(int value, Node below) {}
