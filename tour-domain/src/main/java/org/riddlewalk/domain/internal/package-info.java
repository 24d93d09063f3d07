/** What the other modules share with this one, and other programs should not rely on. */
package org.riddlewalk.domain.internal;
