require "dbus"

class Shelf < DBus::Object
  dbus_interface "org.example.Shelf" do
    dbus_signal :Stored, "title:s, pages:u"

    dbus_method :Store, "in title:s, in pages:u, out title:s, out total:t" do |title, pages|
      Stored(title, pages)
      [title.upcase, pages + 2**60]
    end

    dbus_method :Index, "in pages:a{su}, out titles:a{us}" do |pages|
      [pages.invert]
    end

    dbus_method :Fail do
      raise DBus.error("org.example.Error.Full"), "The shelf is full"
    end
  end
end

bus = DBus::SessionBus.instance
bus.request_service("org.example.Shelf").export(Shelf.new("/shelf"))
main = DBus::Main.new
main << bus
main.run
