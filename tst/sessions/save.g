# Saves a workspace for restore.g.
LoadInvolutive();
W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );
SaveWorkspace( GAPInfo.SystemEnvironment.WORKSPACE );
