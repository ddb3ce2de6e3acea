<node>
  <!-- org.freedesktop.portal.Request: One question that a portal has put to the user. -->
  <interface name="org.freedesktop.portal.Request">
    <!--
      Response:
      @response: 0 if the user agreed, 1 if they cancelled, and 2 if it ended some other way.

      The answer, which comes once.
    -->
    <signal name="Response">
      <arg name="response" type="u"/>
      <arg name="results" type="a{sv}"/>
    </signal>
  </interface>
</node>
