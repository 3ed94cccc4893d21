# The workspace that save.g left works.
RequireOurs();
Require( W.d * W.x = W.x * W.d + 1, "a saved algebra" );
Require( LoadPackage( "ibnp" ), "loading IBNP" );
