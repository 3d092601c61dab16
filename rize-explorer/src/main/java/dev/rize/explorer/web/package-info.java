/**
 * The server's side of the page. {@link dev.rize.explorer.web.Gate} decides who is answered, and {@link
 * dev.rize.explorer.web.Routes} answers each request from one read-only snapshot.
 */
@NullMarked
package dev.rize.explorer.web;

import org.jspecify.annotations.NullMarked;
