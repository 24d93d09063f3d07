/** What the import tells a street graph besides its edges. */
package org.riddlewalk.distance.street.internal;
