/** Reading Excel workbooks. */
@NullMarked
package org.proximityforest.data.internal.workbook;

import org.jspecify.annotations.NullMarked;
