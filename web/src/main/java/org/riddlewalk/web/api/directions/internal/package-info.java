/** Turns the line of a leg into the steps that a person would give. */
package org.riddlewalk.web.api.directions.internal;
