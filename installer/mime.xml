<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gammabudget-job">
    <comment>GammaBudget job</comment>
    <sub-class-of type="application/json"/>
    <icon name="gammabudget"/>
    <glob pattern="*.gbjob"/>
  </mime-type>
</mime-info>
