/** JMH benchmarks of the trees beside the JDK's concurrent maps. */
@NullMarked
package org.moveright.bench;

import org.jspecify.annotations.NullMarked;
