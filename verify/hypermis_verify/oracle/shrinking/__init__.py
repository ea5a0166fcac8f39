"""From a failing run to a finding: confirm it, shrink it, and tell it from known ones."""
