/** The shop on ObjectBox. Maven has no ObjectBox transformer, so the entities set up their own relations. */
package dev.rize.benchmark.objectbox;
