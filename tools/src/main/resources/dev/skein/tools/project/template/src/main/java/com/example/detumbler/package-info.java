/** A magnetic detumbler for a CubeSat. Start at {@link com.example.detumbler.Detumbler}. */
package com.example.detumbler;
