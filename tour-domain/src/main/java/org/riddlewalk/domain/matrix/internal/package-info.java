/** How a distance matrix is stored. */
package org.riddlewalk.domain.matrix.internal;
