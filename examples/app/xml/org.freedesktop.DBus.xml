<node>
  <!--
    org.freedesktop.DBus:

    The part of the bus's own interface that this application uses.
  -->
  <interface name="org.freedesktop.DBus">
    <!--
      ListNames:
      @names: Both unique and well-known names.

      Gives every name that has an owner now.
    -->
    <method name="ListNames">
      <arg name="names" type="as" direction="out"/>
    </method>

    <!--
      GetConnectionCredentials:
      @name: A name that has an owner.
      @credentials: As much as the bus knows.

      Tells who owns a name.
    -->
    <method name="GetConnectionCredentials">
      <arg name="name" type="s" direction="in"/>
      <arg name="credentials" type="a{sv}" direction="out"/>
    </method>

    <!--
      NameOwnerChanged:
      @name: The name that changed hands.
      @old_owner: Empty if it had none.
      @new_owner: Empty if it has none now.

      A name came, went or moved.
    -->
    <signal name="NameOwnerChanged">
      <arg name="name" type="s"/>
      <arg name="old_owner" type="s"/>
      <arg name="new_owner" type="s"/>
    </signal>
  </interface>
</node>
