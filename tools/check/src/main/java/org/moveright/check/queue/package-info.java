/**
 * Queues, deques, stacks and priority queues: their operations, their judge and their scenarios.
 */
@NullMarked
package org.moveright.check.queue;

import org.jspecify.annotations.NullMarked;
