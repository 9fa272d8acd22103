/** MATLAB's files of version 5, which MATLAB calls -v6 and -v7. */
@NullMarked
package org.proximityforest.data.internal.matlab;

import org.jspecify.annotations.NullMarked;
