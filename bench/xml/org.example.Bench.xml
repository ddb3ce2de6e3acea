<node>
  <!-- What sd-bus.c serves, as the other end of the benchmark. -->
  <interface name="org.example.Bench">
    <method name="Echo">
      <arg name="text" type="s" direction="in"/>
      <arg name="same" type="s" direction="out"/>
    </method>
    <method name="EchoBytes">
      <arg name="bytes" type="ay" direction="in"/>
      <arg name="same" type="ay" direction="out"/>
    </method>
    <method name="EchoFd">
      <arg name="fd" type="h" direction="in"/>
      <arg name="same" type="h" direction="out"/>
    </method>
    <method name="Emit">
      <arg name="count" type="u" direction="in"/>
    </method>
    <method name="CallBack">
      <arg name="count" type="u" direction="in"/>
    </method>
    <signal name="Changed">
      <arg name="name" type="s"/>
      <arg name="changed" type="a{sv}"/>
      <arg name="invalidated" type="as"/>
    </signal>
  </interface>
  <!-- What each contender serves. -->
  <interface name="org.example.Echo">
    <method name="Echo">
      <arg name="text" type="s" direction="in"/>
      <arg name="same" type="s" direction="out"/>
    </method>
  </interface>
</node>
