<node>
  <interface name="org.example.Oven">
    <method name="Bake">
      <arg name="dish" type="s" direction="in"/>
      <arg name="job" type="u" direction="out"/>
    </method>
    <property name="Temperature" type="d" access="readwrite"/>
    <property name="Model" type="s" access="read"/>
    <signal name="Done">
      <arg name="job" type="u"/>
      <arg name="dish" type="s"/>
    </signal>
  </interface>
</node>
