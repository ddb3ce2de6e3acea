<node>
  <!-- org.mpris.MediaPlayer2.Player: The part of a media player's controls that this example uses. -->
  <interface name="org.mpris.MediaPlayer2.Player">
    <method name="PlayPause"/>
    <method name="Next"/>
    <!-- PlaybackStatus: Playing, Paused or Stopped. -->
    <property name="PlaybackStatus" type="s" access="read"/>
    <!-- Metadata: What is known of the present track. -->
    <property name="Metadata" type="a{sv}" access="read"/>
    <!-- Volume: From 0, which is silent, to 1. -->
    <property name="Volume" type="d" access="readwrite"/>
  </interface>
</node>
