use strict;
use warnings;

package Shelf;
use base qw(Net::DBus::Object);
use Net::DBus::Exporter qw(org.example.Shelf);

dbus_property("Label", "string");
sub Label {
    my $self = shift;
    $self->{label} = shift if @_;
    return $self->{label} // "empty";
}

dbus_signal("Stored", ["string", "uint32"]);

dbus_method("Store", ["string", "uint32"], ["string", "uint64"]);
sub Store {
    my ($self, $title, $pages) = @_;
    $self->emit_signal("Stored", $title, $pages);
    return (uc $title, $pages + (1 << 60));
}

dbus_method("Index", [["dict", "string", "uint32"]], [["dict", "uint32", "string"]]);
sub Index {
    my ($self, $pages) = @_;
    return { reverse %$pages };
}

dbus_method("Fail", [], []);
sub Fail {
    die Net::DBus::Error->new(name => "org.example.Error.Full", message => "The shelf is full");
}

package main;
use Net::DBus;
use Net::DBus::Reactor;

my $shelf = Shelf->new(Net::DBus->session->export_service("org.example.Shelf"), "/shelf");
Net::DBus::Reactor->main->run;
