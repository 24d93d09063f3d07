/** What streets tell besides distances: what a walk passes, when that is closed, and what a map shows. */
package org.riddlewalk.domain.distance.internal;
