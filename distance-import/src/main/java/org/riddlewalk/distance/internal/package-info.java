/** What the console and the API need of this module, but other programs are not offered. */
package org.riddlewalk.distance.internal;
