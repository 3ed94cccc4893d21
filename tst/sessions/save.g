# Saves a workspace for restore.g.
LoadInvolutive();
W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );
R := PolynomialRing( Rationals, 2 );
records := List( [ 1 .. 100 ], i -> MinimalInvolutiveBasis( R, [ R.1 - i * R.2^2 ], "lex" ) );
SaveWorkspace( GAPInfo.SystemEnvironment.WORKSPACE );
