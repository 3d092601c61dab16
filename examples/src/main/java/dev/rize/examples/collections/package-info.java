/** A durable work queue with a tally and a history. {@link dev.rize.examples.collections.PrintShopDemo} runs it. */
package dev.rize.examples.collections;
