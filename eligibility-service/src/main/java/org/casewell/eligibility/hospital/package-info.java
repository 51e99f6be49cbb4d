/**
 * Presumptive eligibility: coverage that a hospital's staff grant at the bedside.
 *
 * <p>Owns the register of hospitals, their requests, presumptive periods and coupons.
 *
 * <p>May use core.
 */
package org.casewell.eligibility.hospital;
