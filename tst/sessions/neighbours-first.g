# The package loads after others that use some of its names.
neighbours := [ "qpa", "loops", "modules", "kbmag" ];
loaded := Filtered( neighbours, name -> LoadPackage( name, false ) = true );
LoadInvolutive();
Require( loaded = neighbours, "loading the neighbours" );
RequireOurs();
