<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Views share widgets and one session on purpose; neither can be copied. -->
  <Match>
    <Package name="~org\.isovol\.ui\.internal.*"/>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
