# The option verbose writes to standard error, where scripts/test-gap reads it.
LoadInvolutive();
R := PolynomialRing( GF( 7 ), [ "x", "y" ] );
polys := [ R.1^2 - R.2, R.1*R.2 - 1 ];
quiet := InvolutiveGroebnerBasis( R, polys, "grevlex" );
PrintTo( "*errout*", "the quiet run is over\n" );
Require( InvolutiveGroebnerBasis( R, polys, "grevlex" : verbose ) = quiet, "the same basis" );
