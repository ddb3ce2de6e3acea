<node>
  <interface name="org.freedesktop.DBus">
    <method name="ListNames">
      <arg name="names" type="as" direction="out"/>
    </method>
  </interface>
</node>
