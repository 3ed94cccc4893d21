# The package's private functions.
BindGlobal( "INVOLUTIVE", rec() );

ReadPackage( "involutive", "gap/load.g" );

ReadPackage( "involutive", "gap/call.gd" );
ReadPackage( "involutive", "gap/orderings.gd" );
ReadPackage( "involutive", "gap/solvable.gd" );
ReadPackage( "involutive", "gap/bases.gd" );
ReadPackage( "involutive", "gap/changes.gd" );
ReadPackage( "involutive", "gap/logs.gd" );
ReadPackage( "involutive", "gap/structure.gd" );
ReadPackage( "involutive", "gap/rewriting.gd" );
ReadPackage( "involutive", "gap/ibnp.gd" );
ReadPackage( "involutive", "gap/words.gd" );
