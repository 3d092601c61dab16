/** The shop on Rize. It uses the public API and default settings. */
package dev.rize.benchmark.rize;
