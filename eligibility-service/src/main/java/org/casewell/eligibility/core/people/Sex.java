package org.casewell.eligibility.core.people;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Sex as the Social Security Administration has it.")
public enum Sex {
  FEMALE,
  MALE
}
