/** A shop of three entities and a context. {@link dev.rize.examples.shop.ShopDemo} runs it, and the guide uses it. */
package dev.rize.examples.shop;
